.PHONY: submit review-calls

REVIEW := sh assignment/review.sh

review-calls: $(LADDER)
	@$(REVIEW) calls $(BUILD) $(SUBMITTED_FILES)

ifneq ($(IS_ASSIGNMENT),)
test: review-calls
# The warnings come last, where they will be seen.
TEST_PROGRAMS += ; status=$$?; $(REVIEW) changes $(SUBMITTED_FILES); exit $$status
endif

# Work that does not build can still be handed in, and earns points for its other parts.
submit: ## pack your files, and any helpers of your own, as submission.tar.gz
	@$(REVIEW) files $(SUBMITTED_FILES) | COPYFILE_DISABLE=1 tar -czf submission.tar.gz -T -
	@echo 'Hand in submission.tar.gz, which holds:'; tar -tzf submission.tar.gz | sed 's/^/    /'
	@$(REVIEW) changes $(SUBMITTED_FILES)
	@$(MAKE) -s review-calls >/dev/null || echo 'warning: the grader will give nothing for a part with such an error' >&2
