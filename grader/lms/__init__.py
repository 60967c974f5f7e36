"""What a school's systems exchange: rosters in, gradebooks out."""
