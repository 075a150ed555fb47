"""The workbench in the browser. It calls the API and decides nothing. Only `normcheck serve` imports it."""
