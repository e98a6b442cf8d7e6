# The instructor's targets. assignments/README.md is the guide.

.PHONY: handout gradescope course-test grader

need_stage = [ -n '$(STAGE)' ] || { echo 'say which stage: make $@ STAGE=N' >&2; exit 64; }

# The scripts read these from the environment, so that any path is safe.
export OUT HIDDEN

handout: $(LADDER) ## make a student's repository: STAGE=N OUT=DIR
	@$(need_stage); $(call need,python3,python3)
	@python3 -B -m assignments.kit.handout --stage '$(STAGE)' --ladder $(LADDER) --out "$$OUT"

gradescope: ## make an autograder zip: STAGE=N, and perhaps HIDDEN=DIR SEED=N OUT=FILE
	@$(need_stage); $(call need,python3,python3)
	@python3 -B -m assignments.kit.gradescope_zip --stage '$(STAGE)' $(if $(SEED),--seed '$(SEED)') \
	    --hidden "$$HIDDEN" --out "$${OUT:-$(BUILD)/gradescope-stage$(STAGE).zip}"

course-test: $(LADDER) ## test the handouts, the grader and the Gradescope zip
	@BUILD=$(BUILD) PYTHONPATH=.:tests/mutants python3 -B -m unittest discover -s tests/course

# What assignments/grade builds first.
grader:
	@$(MAKE) --no-print-directory BUILD=build/grader CFLAGS=-O2 ASSIGNED_STAGE=stage$(STAGE) stage$(STAGE)
