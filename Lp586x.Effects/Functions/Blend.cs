namespace Lp586x.Effects;

/// <summary>How a layer mixes with what lies below, in linear light. The formulas are those of W3C Compositing and Blending where it has one.</summary>
public enum Blend
{
    /// <summary>The layer covers what lies below.</summary>
    Normal,

    /// <summary>The sum, which may pass 1.</summary>
    Add,

    /// <summary>What lies below less the layer, down to 0.</summary>
    Subtract,

    /// <summary>The product: a coloured filter.</summary>
    Multiply,

    /// <summary>What lies below over the layer, up to 1.</summary>
    Divide,

    /// <summary>Brightens like a sum, but never passes 1.</summary>
    Screen,

    /// <summary>Multiplies where it is dark below, and screens where it is bright.</summary>
    Overlay,

    /// <summary>A gentle <see cref="HardLight"/>.</summary>
    SoftLight,

    /// <summary>Multiplies where the layer is dark, and screens where it is bright.</summary>
    HardLight,

    /// <summary>The lesser of each channel.</summary>
    Darken,

    /// <summary>The greater of each channel.</summary>
    Lighten,

    /// <summary>The distance between each channel.</summary>
    Difference,

    /// <summary>A softer <see cref="Difference"/>.</summary>
    Exclusion,

    /// <summary>Brightens what lies below by the layer.</summary>
    ColorDodge,

    /// <summary>Darkens what lies below by the layer.</summary>
    ColorBurn,

    /// <summary>Half of each.</summary>
    Average,

    /// <summary>The layer's hue, with the saturation and luminosity from below.</summary>
    Hue,

    /// <summary>The layer's saturation, with the hue and luminosity from below.</summary>
    Saturation,

    /// <summary>The layer's hue and saturation, with the luminosity from below.</summary>
    Color,

    /// <summary>The layer's luminosity, with the hue and saturation from below.</summary>
    Luminosity,
}
