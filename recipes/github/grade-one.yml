# Grades one student's repository. Copy this file to .github/workflows/ in your private copy of Needle.
# It needs assignment.yaml at the top of that repository, and a secret STUDENTS_TOKEN that can read students' code.
name: Grade one submission

on:
  workflow_dispatch:
    inputs:
      repository:
        description: The student's repository, as owner/name
        required: true
      ref:
        description: A branch, tag or commit (default branch if empty)
        required: false

permissions:
  contents: read

jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
          problem-matcher: false
      # Ubuntu 24.04 denies the sandbox its namespaces. The last line stops the job if it still does not work.
      - run: |
          sudo apt-get update && sudo apt-get install -y bubblewrap
          sudo sysctl --ignore --write kernel.apparmor_restrict_unprivileged_userns=0
          bwrap --unshare-all --ro-bind / / true
      - uses: actions/checkout@v7
        with:
          repository: ${{ inputs.repository }}
          ref: ${{ inputs.ref }}
          token: ${{ secrets.STUDENTS_TOKEN }}
          path: submission
          persist-credentials: false
      - run: ./needle grade submission --assignment assignment.yaml --format github --out results
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: results
          path: results
