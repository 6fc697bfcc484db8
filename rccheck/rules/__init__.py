"""From the installed plugins and a ruleset to a plan."""
