"""The last stage: pages, catalogue data and the index, from what passed the gate."""
