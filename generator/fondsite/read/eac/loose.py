"""An authority record that is a file of its own."""

from fondsite.problems import Fault, Problem
from fondsite.read.discover import Address
from fondsite.read.eac.authority import read_authority
from fondsite.read.model import Record
from fondsite.read.source import loose_document


def read_loose(address: Address, problems: list[Problem]) -> Record | None:
    """None for one that is faulty or not current. `problems` then says which."""
    try:
        return read_authority(loose_document(address), str(address), problems)
    except Fault as fault:
        problems.append(fault.problem)
    except RecursionError:
        problems.append(Problem("error", str(address), None, "its elements are nested too deeply."))
    except OSError as error:
        problems.append(Problem("error", str(address), None, f"{error.strerror or error}."))
    return None
