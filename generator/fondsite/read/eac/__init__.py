"""EAC-CPF 2010 and 2.0: authority records of people, families and organisations."""
