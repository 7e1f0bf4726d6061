#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the image.
set -eu

source=$(cd "$(dirname "$0")" && pwd)

if ! javac --release @RELEASE@ -version > /dev/null 2>&1; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-@RELEASE@-jdk-headless
fi

# A kit that cannot grade should fail now, and not on the first submission.
sh "$source/needle/bin/needle" grade "$source/needle/course/student-template" \
    @OPTIONS@ > /dev/null
