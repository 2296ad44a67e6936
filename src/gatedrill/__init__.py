"""Fresh, solved practice questions: drill, set papers, grade."""
