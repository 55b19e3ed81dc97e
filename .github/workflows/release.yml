# A tag gets a draft release with every package. A run by hand leaves them as its artifacts.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The packages carry this Node.
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm run package:desktop
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - run: npm run package:vscode
      - name: Generate with the packaged command line
        run: out/desktop-stage/zap-cli generate examples/light/light.zap -o out/light
      - name: Collect the packages
        run: |
          mkdir out/release
          find out/desktop -maxdepth 1 -type f -name 'zapline-*' ! -name '*.blockmap' -exec mv {} out/release \;
          mv out/zapline.vsix "out/release/zapline-$(node -p 'process.platform + "-" + process.arch').vsix"
      - name: Pack the tarball, which serves every system
        if: runner.os == 'Linux'
        run: npm pack --pack-destination out/release
      - uses: actions/upload-artifact@v4
        with:
          name: packages-${{ matrix.os }}
          path: out/release
          if-no-files-found: error

  draft:
    if: startsWith(github.ref, 'refs/tags/')
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - run: sha256sum -- * > ../SHA256SUMS
        working-directory: packages
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes packages/* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
