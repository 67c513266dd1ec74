name: CI
on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    container: debian:12 # the proofs need its Coq 8.16 and MathComp 1.15
    timeout-minutes: 45
    steps:
      - run: apt-get update && apt-get install --yes git make python3-venv
      - uses: actions/checkout@v4
      - run: .ci/run
