.pragma library

// For a component that is kept under a retired name. docs/contributor/architecture.md says how.

const told = new Set();

// It is no warning of the engine's, which would count as a mistake in the layout.
function warn(name, successor) {
    if (!told.has(name))
        console.warn(`${name} is retired; use ${successor}`);
    told.add(name);
}
