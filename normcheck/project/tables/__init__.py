"""Lists that come as tables, in CSV or Excel, the way that laboratories and surveyors lay them out."""
