using SixLabors.ImageSharp.PixelFormats;
using static Lp586x.Effects.Tests.Shown;

namespace Lp586x.Effects.Tests;

public class PictureSizingTests
{
    private static readonly PixelMap Scattered = PixelMap.Of([new(0, 0), new(1.3, 0.45), new(2.9, 2.2), new(0.6, 3), new(4, 1.75)]);

    private static readonly byte[] Checkerboard = Encoded(240, 192, (x, y) => Grey((x + y) % 2 * 255));

    [Fact]
    public void A_fine_checkerboard_is_half_light_on_any_map_and_under_any_transform()
    {
        var (picture, grid) = (Image(Checkerboard, PictureFit.Cover), PixelMap.Grid(6, 11));
        Assert.All(picture.Red(grid).Concat(picture.Red(Scattered)), light => Assert.Equal(0.5, light, 0.002));
        Assert.All(Fx.Tile(picture, 3).Red(PixelMap.Grid(6, 6)), light => Assert.Equal(0.5, light, 0.002));
        Assert.All(Fx.Rotate(Fx.Scale(picture, 2), 0.5).Red(grid), light => Assert.Equal(0.5, light, 0.01));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_free_pixel_is_the_mean_of_its_unit_square(bool isMoved)
    {
        // Each unit is 20 pixels, so every square starts on a whole one.
        var random = new Random(1);
        int[] levels = [.. Enumerable.Range(0, 100 * 80).Select(_ => random.Next(256))];
        var picture = Image(Encoded(100, 80, (x, y) => Grey(levels[y * 100 + x])));
        double[] expected = [.. Scattered.Select(led => Enumerable.Range(0, 400)
            .Average(n => Linear(levels[((int)Math.Round(led.Y * 20) + n / 20) * 100 + (int)Math.Round(led.X * 20) + n % 20] / 255.0)))];
        Near.All(expected, (isMoved ? Fx.Move(picture, Fx.T, 0) : picture).Red(Scattered), 3e-5);
    }

    [Fact]
    public void The_colour_of_a_transparent_pixel_does_not_bleed() => Near.All(
        [255, 0, 0, 127.5], Image(Encoded(2, 2, (x, _) => x == 0 ? new Rgba32(255, 0, 0) : new Rgba32(0, 255, 0, 0))).Stored(1, 1), 0.01);

    [Theory]
    [InlineData(PictureFit.Contain, PictureFilter.Smooth)]
    [InlineData(PictureFit.Cover, PictureFilter.Nearest)]
    [InlineData(PictureFit.Stretch, PictureFilter.Smooth)]
    public void A_picture_of_the_maps_size_comes_through_exactly(PictureFit fit, PictureFilter filter) => Assert.Equal(
        Enumerable.Range(0, 37 * 7).Select(i => (float)Linear(i % 256 / 255.0)),
        Image(Encoded(37, 7, (x, y) => Grey((y * 37 + x) % 256)), fit, filter).Red(PixelMap.Grid(37, 7)));

    [Theory]
    [InlineData(PictureFit.Contain, "7777/1234/4321/7777")]
    [InlineData(PictureFit.Cover, "2233/2233/3322/3322")]
    [InlineData(PictureFit.Stretch, "1234/1234/4321/4321")]
    public void A_fit_centres_crops_or_stretches(PictureFit fit, string expected) =>
        Assert.Equal(expected, Image(new TestGif(4, 2).Frame("1234/4321").Bytes, fit, PictureFilter.Nearest).Digits(4, 4));

    [Fact]
    public void Enlarging_interpolates_between_the_pixels_centres() =>
        Near.All([0, 0.25, 0.75, 1], Image(new TestGif(2, 1).Frame("04").Bytes, PictureFit.Stretch).Red(PixelMap.Grid(4, 1)), 3e-5);

    [Fact]
    public void A_moving_picture_glides_and_leaves_nothing_behind()
    {
        var moving = Fx.Move(Image(new TestGif(4, 1).Frame("4040").Bytes), Fx.T / 4, 0);
        Near.All([0.75, 0.25, 0.75, 0.25], moving.Red(PixelMap.Grid(4, 1), 0.25), 1e-5);
        Near.All([0, 0, 0.5, 0.5], moving.Red(PixelMap.Grid(4, 1), 2.5), 1e-5);
    }

    [Fact]
    public void A_picture_turns_and_mirrors_with_its_layer()
    {
        var picture = Image(new TestGif(2, 2).Frame("12/34").Bytes);
        Assert.Equal("31/42", Fx.Rotate(picture, Math.PI / 2).Digits(2, 2));
        Assert.Equal("11/33", Fx.Mirror(picture).Digits(2, 2));
    }

    [Fact]
    public void Zooming_in_shows_detail_that_is_finer_than_the_map() =>
        Near.All([1, 0, 1, 0], Fx.Scale(Image(Encoded(64, 16, (x, _) => Grey(x % 2 == 0 ? 255 : 0))), 16, 16).Red(PixelMap.Grid(4, 1)), 1e-4);

    [Fact]
    public void A_place_that_is_no_number_is_transparent() => Assert.Equal(
        [0f, 0f], Fx.Scale(Image(new TestGif(2, 1).Frame("44").Bytes), Fx.T).Red(PixelMap.Grid(2, 1)));

    [Fact]
    public void LEDs_at_one_place_do_not_each_average_the_whole_picture()
    {
        var heap = PixelMap.Of(Enumerable.Repeat(new Pixel(0, 0), 20_000));
        Assert.NotNull(ShrinkPlan.For(heap, Placement.On(heap, new(240, 192), PictureFit.Cover, default), frames: 1, moves: false).Copy);
        Assert.Equal(0.5, Image(Checkerboard, PictureFit.Cover).Red(heap)[^1], 0.002);
    }

    [Fact]
    public void Playing_allocates_nothing()
    {
        var picture = Image(TestGif.RedGreenBlue(delay: 2).Bytes);
        using var renderer = new Renderer(new Scene(picture + Fx.Rotate(picture, Fx.T)), PixelMap.Grid(8, 8), new RenderOptions { Fusing = Fusing.Never });
        Assert.Equal(0, Allocations.During(50, n => renderer.Render(n / 60.0)));
    }
}
