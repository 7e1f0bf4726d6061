# Grades a class in four shards. Copy this file to .github/workflows/ in your private copy of Needle.
# It needs assignment.yaml and roster.txt (see recipes/collect) at the top of that repository, and a secret
# STUDENTS_TOKEN that can read students' code.
name: Grade the class

on: workflow_dispatch

permissions:
  contents: read

jobs:
  # One snapshot serves every shard, so a late push cannot make them disagree.
  collect:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: recipes/collect class < roster.txt
        env:
          STUDENTS_TOKEN: ${{ secrets.STUDENTS_TOKEN }}
      # Artifacts drop empty folders and hidden files, and refuse some names, so folders travel in archives.
      - run: tar -cf class.tar class
      - uses: actions/upload-artifact@v7
        with:
          name: class
          path: class.tar

  grade:
    needs: collect
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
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
      - uses: actions/download-artifact@v7
        with:
          name: class
      # After a judge error (3) the other results are whole, so the merge goes ahead and reports it.
      - run: |
          tar -xf class.tar
          ./needle batch class --assignment assignment.yaml --shard "$SHARD/$SHARDS" --out "shards/$SHARD" \
            || [ $? -eq 3 ]
          tar -cf "shard-$SHARD.tar" shards
        env:
          SHARD: ${{ matrix.shard }}
          SHARDS: ${{ strategy.job-total }}
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: shard-*.tar

  merge:
    needs: grade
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
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          merge-multiple: true
      - run: |
          for shard in shard-*.tar; do tar -xf "$shard"; done
          ./needle merge shards/* --out results
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: results
          path: results
