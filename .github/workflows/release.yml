name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  ci:
    # For a whole workflow, `./` already means this commit.
    uses: ./.github/workflows/ci.yml # zizmor: ignore[self-repository]

  linux:
    runs-on: ubuntu-latest
    # With Debian 12's glibc, the command also runs on systems that are a few years old.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: apt-get update && apt-get install --yes python3-venv
      - run: rustup target add wasm32-unknown-unknown
      - run: cargo xtask dist
      - name: Check that the tag is the version
        run: test -f "target/dist/lcd_assets-${GITHUB_REF_NAME#v}.tar.gz"
      - uses: actions/upload-artifact@v5
        with:
          name: dist-linux
          path: target/dist
      - uses: actions/upload-pages-artifact@v4
        with:
          path: target/web

  others:
    strategy:
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: cargo xtask dist --no-page
      - uses: actions/upload-artifact@v5
        with:
          name: dist-${{ matrix.os }}
          # The source distribution comes from Linux.
          path: |
            target/dist
            !target/dist/lcd_assets-*.tar.gz

  files:
    needs: [ci, linux, others]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          pattern: dist-*
          merge-multiple: true
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --verify-tag --generate-notes
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

  page:
    needs: files
    runs-on: ubuntu-latest
    environment: github-pages
    permissions:
      id-token: write
      pages: write
    steps:
      - uses: actions/deploy-pages@v4
