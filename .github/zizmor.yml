rules:
  unpinned-uses:
    config:
      policies:
        # Only GitHub's own actions are used, and they follow their major versions.
        actions/*: ref-pin
