"""What every stage needs: errors, limits, numbers, spelling and files."""
