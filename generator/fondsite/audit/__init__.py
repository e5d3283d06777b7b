"""A second opinion on a built site. It shares no code with the publishers."""
