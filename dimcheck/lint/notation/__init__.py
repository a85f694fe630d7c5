"""The standards' writing rules. The walk reaches them through `hooks`, and unit strings through `checking`."""
