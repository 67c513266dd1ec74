"""Results for people and for other programs: explanations, exports, HTML and JUnit."""
