"""What every layer needs: units, the model of a project, source positions, errors and messages."""
