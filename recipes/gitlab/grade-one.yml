# Grades one student's repository. Copy this file to .gitlab-ci.yml in your private copy of Needle, and start it
# with "New pipeline". It needs assignment.yaml at the top of that repository, and a masked variable STUDENTS_TOKEN
# that can read students' code.
spec:
  # New projects forbid pipeline variables. Without a default, every push would make a pipeline that fails.
  inputs:
    repository:
      description: The HTTPS URL of the student's repository
      default: ""
      # GitLab would expand a variable in it, such as the token.
      regex: ^[^$\s]*$
---
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE != "push"

variables:
  STUDENT_REPOSITORY: $[[ inputs.repository ]]
  MAVEN_OPTS: -Dmaven.repo.local=$CI_PROJECT_DIR/.m2

grade:
  image: maven:3-eclipse-temurin-17
  cache:
    paths: [.m2]
  script:
    - printf '%s submission\n' "${STUDENT_REPOSITORY:?}" | recipes/collect .
    - unset STUDENTS_TOKEN
    - ./needle grade submission --assignment assignment.yaml --out results
  artifacts:
    when: always
    paths: [results]
    reports:
      junit: results/junit.xml
