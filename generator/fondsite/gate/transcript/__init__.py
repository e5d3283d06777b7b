"""The EAD download: a finding aid's own XML, written anew from the parts that passed."""
