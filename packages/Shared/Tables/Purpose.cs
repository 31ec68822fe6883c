namespace Collections.Family;

// A search takes one of these as a type argument, for no other end than to be compiled and profiled once for each. Building a map is
// all misses. Were the profile shared, the JIT would take the hits of the lookups that follow for cold code, and not inline their Equals.
internal readonly struct ToRead;

internal readonly struct ToWrite;
