# Grades a class in four shards. Copy this file to .gitlab-ci.yml in your private copy of Needle, and start it with
# "New pipeline". It needs assignment.yaml and roster.txt (see recipes/collect) at the top of that repository, and a
# masked variable STUDENTS_TOKEN that can read students' code.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE != "push"

variables:
  MAVEN_OPTS: -Dmaven.repo.local=$CI_PROJECT_DIR/.m2

default:
  image: maven:3-eclipse-temurin-17
  cache:
    paths: [.m2]

stages: [collect, grade, merge]

# One snapshot serves every shard, so a late push cannot make them disagree.
collect:
  stage: collect
  script:
    - recipes/collect class < roster.txt
    - tar -cf class.tar class
  artifacts:
    paths: [class.tar]

grade:
  stage: grade
  parallel: 4
  script:
    - unset STUDENTS_TOKEN
    - tar -xf class.tar
    # After a judge error (3) the other results are whole, so the merge goes ahead and reports it.
    - >-
      ./needle batch class --assignment assignment.yaml
      --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX" || [ $? -eq 3 ]
  artifacts:
    paths: [shards]

merge:
  stage: merge
  script:
    - ./needle merge shards/* --out results
  artifacts:
    when: always
    paths: [results]
