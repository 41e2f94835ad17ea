version: "2"
linters:
  default: standard
  enable: [depguard, errorlint, gocognit, gocritic, misspell, nilerr, revive, unconvert, unparam]
  settings:
    gocognit:
      min-complexity: 30
    depguard:
      rules:
        calc:
          files: ["**/calc/**", "!$test"]
          list-mode: strict
          allow: [$gostd, dimchain/calc, gonum.org/v1/gonum]
          deny:
            - { pkg: os, desc: calc does no I/O }
        reader:
          files: ["**/reader/**", "!$test"]
          deny:
            - { pkg: dimchain/report, desc: data flows from reader to report }
            - { pkg: dimchain/templates, desc: reader holds no wording }
            - { pkg: dimchain/cmd, desc: cmd is the top }
        report:
          files: ["**/report/**"]
          deny:
            - { pkg: dimchain/cmd, desc: cmd is the top }
        renderers:
          files: ["**/report/internal/pdf/**", "**/report/internal/xlsx/**", "!$test"]
          deny:
            - { pkg: dimchain/calc, desc: a renderer knows the document model alone }
        templates:
          files: ["**/templates/*.go", "!$test"]
          list-mode: strict
          allow: [$gostd]
        gofpdf:
          files: ["!**/report/internal/pdf/**"]
          deny:
            - { pkg: github.com/jung-kurt/gofpdf, desc: "it is unmaintained, so one package wraps it" }
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
