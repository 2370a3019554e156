"""What a task asks and what counts as an answer, as far as the kinds of question share it."""
