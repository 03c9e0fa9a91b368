name: Test

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    runs-on: ubuntu-latest
    # The checks install Debian's PostgreSQL and Chromium.
    container: node:${{ matrix.node }}-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          # Some checks take the first release from the history.
          fetch-depth: 0
      # In a container, the checkout belongs to another user.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
