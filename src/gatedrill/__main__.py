"""`python -m gatedrill`, for machines where the command is not on the path."""

from gatedrill.cli import main

if __name__ == "__main__":
    main(prog_name="gatedrill")
