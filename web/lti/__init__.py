"""The portal as an LTI 1.3 tool: launches, deep linking, rosters and the return of marks."""
