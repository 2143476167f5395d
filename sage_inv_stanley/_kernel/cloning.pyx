"""
Copies of a model object that wraps a list, made without running its constructor.

Sage spends ten microseconds on making and hashing a partition, several times what the engine
spends on finding it. The caller checks that copies come out as the constructor makes them.
"""

from cpython.exc cimport PyErr_CheckSignals


cdef class Cloner:
    """Makes instances of ``cls`` with the given attributes, and calls ``attach(instance, parent)`` on each."""

    cdef object cls, new, attach, parent
    cdef dict attributes

    def __init__(self, cls, attach, parent, dict attributes):
        self.cls, self.new, self.attach, self.parent, self.attributes = cls, cls.__new__, attach, parent, attributes

    cdef object build(self, dict attributes):
        instance = self.new(self.cls)
        self.attach(instance, self.parent)
        instance.__dict__ = attributes
        return instance

    def __call__(self, list entries):
        """Return the instance that wraps ``entries``."""
        cdef dict attributes = self.attributes.copy()
        attributes["_list"] = entries
        return self.build(attributes)

    def rekey(self, dict terms, integers, coefficients):
        """
        Return ``terms`` with an instance for each key, hashing as the key does.

        ``integers`` and ``coefficients`` map the entries of the keys and the values to their new forms.
        """
        cdef dict result = {}, attributes
        cdef tuple key
        for key, value in terms.items():
            PyErr_CheckSignals()
            attributes = self.attributes.copy()
            attributes["_list"] = [integers[entry] for entry in key]
            attributes["__hash__"] = key.__hash__
            result[self.build(attributes)] = coefficients[value]
        return result
