namespace Lp586x.Scenes;

/// <summary>Loads a scene into a playback again whenever it, or a file that it names, is saved. On an error the last good scene plays on.</summary>
public sealed class SceneWatcher : IDisposable
{
    // One save is several events, and between them the file may be empty or gone.
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(30);

    private readonly Lock _gate = new();
    private readonly Dictionary<string, FileSystemWatcher> _folders = [];
    private readonly Timer _timer;
    private readonly Action _reload;
    private volatile HashSet<string> _files = [];
    private bool _isDisposed;

    /// <summary>Starts watching.</summary>
    /// <param name="path">The scene that <paramref name="playback"/> is playing.</param>
    /// <param name="playback">Where each new version goes.</param>
    /// <param name="report">Called on a background thread after each reload, with what went wrong, or null if nothing did.</param>
    /// <param name="options">As for <see cref="SceneFile.Load"/>.</param>
    public SceneWatcher(string path, Playback playback, Action<Exception?> report, SceneOptions? options = null)
    {
        _reload = () => report(Reload(path, playback, options ?? new SceneOptions()));
        _timer = new Timer(_ => OnSettled());
        Watch([.. playback.Scene.Files, Path.GetFullPath(path)]);
    }

    /// <summary>Stops watching, and waits for a reload that is under way.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isDisposed = true;
            _timer.Dispose();
            foreach (var watcher in _folders.Values)
            {
                watcher.Dispose();
            }
        }
    }

    // A scene may name a file in a folder that is yet to be made.
    private static string? NearestFolder(string path) =>
        Path.GetDirectoryName(path) is { } folder ? Directory.Exists(folder) ? folder : NearestFolder(folder) : null;

    private static bool IsWithin(string path, string folder) => path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private void OnSettled()
    {
        lock (_gate)
        {
            if (!_isDisposed)
            {
                _reload();
            }
        }
    }

    private Exception? Reload(string path, Playback playback, SceneOptions options)
    {
        List<string> named = [Path.GetFullPath(path)];
        try
        {
            var scene = SceneFile.Load(path, options with { OnFile = named.Add });
            Watch(named);
            playback.Load(scene);
            return null;
        }
        catch (Exception failure) when (failure is SourceException or InvalidDataException or IOException or UnauthorizedAccessException)
        {
            Watch([.. named, .. _files]);
            return failure;
        }
    }

    // Folders are watched, not files, because many editors save by renaming a new file over the old one.
    private void Watch(List<string> files)
    {
        _files = [.. files, .. files.Select(AtomicFile.Resolve)];
        foreach (var folder in _files.Select(NearestFolder).OfType<string>().Where(folder => !_folders.ContainsKey(folder)))
        {
            var watcher = _folders[folder] = new FileSystemWatcher(folder);
            watcher.Changed += OnEvent;
            watcher.Created += OnEvent;
            watcher.Renamed += OnEvent;
            watcher.EnableRaisingEvents = true;
        }
    }

    // A watcher stays with the folder that was deleted, not with a new one of its name.
    private void ForgetFolder(string folder)
    {
        lock (_gate)
        {
            foreach (var (path, watcher) in _folders.Where(each => each.Key == folder || IsWithin(each.Key, folder)).ToList())
            {
                _folders.Remove(path);
                watcher.Dispose();
            }
        }
    }

    private void OnEvent(object sender, FileSystemEventArgs change)
    {
        var isNewFolder = change.ChangeType != WatcherChangeTypes.Changed && _files.Any(file => IsWithin(file, change.FullPath));
        if (isNewFolder)
        {
            ForgetFolder(change.FullPath);
        }

        if (isNewFolder || _files.Contains(change.FullPath))
        {
            _timer.Change(Settling, Timeout.InfiniteTimeSpan);
        }
    }
}
