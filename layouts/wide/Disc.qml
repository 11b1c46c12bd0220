import Dmi

// A filled circle around its parent's position. It stays sharp at any scale, as a Rectangle would not.
Figure {
    required property real radius

    x: -radius
    y: -radius
    width: 2 * radius
    height: 2 * radius
    outline: `M0 ${radius}a${radius} ${radius} 0 0 1 ${width} 0a${radius} ${radius} 0 0 1 ${-width} 0z`
}
