# GitHub Classroom takes points only from a workflow and a job with these names.
name: Autograding Tests

on: [push, workflow_dispatch]

permissions:
  contents: read

jobs:
  run-autograding-tests:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - name: Test
        shell: bash
        run: ./setup.sh test JUNIT=results.xml | tee report.txt
      - name: Report the points
        if: always()
        run: |
          points=$(sed -n 's/^Points so far: \([0-9.]*\) of .*/\1/p' report.txt | tail -n 1)
          most=$(awk '$1 == "part" { sum += $3 } END { print sum }' assignment/rubric.txt)
          echo "::notice title=Autograding complete::Points ${points:-0}/$most"
          echo "::notice title=Autograding report::{\"totalPoints\":${points:-0},\"maxPoints\":$most}"
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: results
          path: results.xml
