.PHONY: demo test lint lock

demo test lint lock:
	@scripts/$@
