# Testing the tests: generated programs, and planted mistakes.

FUZZ_COUNT ?= 200

.PHONY: fuzz mutants mutants-fit

fuzz: $(LADDER) ## check generated programs in every language; FUZZ_COUNT=N for each
	@set -e; for language in $(wordlist 1,$(TOP_STAGE),$(LANGUAGES)); do \
	    $(LADDER) fuzz $$language --seed 1 --count $(FUZZ_COUNT); done

# FILTER alone picks among the written mistakes, and SEED asks for just the mechanical ones.
mutants: $(LADDER) ## plant mistakes one at a time, and see what finds them; FILTER=text, SEED=N, COUNT=N
	@$(call need,python3,python3)
	@$(if $(SEED),,python3 -B tests/mutants/mutants.py --filter '$(FILTER)')
	@$(if $(if $(FILTER),$(SEED),yes),PYTHONPATH=. python3 -B tests/mutants/mechanical.py --ladder $(LADDER) \
	    --seed '$(or $(SEED),1)' --count '$(or $(COUNT),200)' --filter '$(FILTER)')

# Quick enough for CI: each mistake's text is still in its file, and blessing changes nothing.
mutants-fit: $(LADDER)
	@python3 tests/mutants/mutants.py --check
	@rm -rf $(BUILD)/blessed && mkdir $(BUILD)/blessed && cp -R tests/stage[1-9] $(BUILD)/blessed
	@$(LADDER) test --bless $(BUILD)/blessed >/dev/null
	@set -e; for stage in $(STAGES); do diff -r tests/stage$$stage $(BUILD)/blessed/stage$$stage; done
