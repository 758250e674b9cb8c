name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # `.ci/run` installs Debian's packages. Ubuntu's chromium is a snap, which the tests do not expect.
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      # The container's user does not own the checkout, and the tests run git in it.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
