#nullable disable

namespace NfSsd13xx.Samples
{
    /// <summary>A room's climate. The constructor draws what never changes; <see cref="Update"/> draws the readings and makes no garbage.</summary>
    internal sealed class Dashboard
    {
        private const int SmallestDial = 46;
        private const int Gap = 2;

        private readonly Canvas _canvas;
        private readonly Gauge _temperature;
        private readonly Gauge _humidity;
        private readonly Gauge _battery;
        private readonly Chart _history;

        public Dashboard(Canvas canvas)
        {
            _canvas = canvas;
            canvas.Clear();
            int width = canvas.Width;
            int y = canvas.Height >= 64 && width >= 64 ? TitleBar.Draw(canvas, width >= 72 ? "Greenhouse" : "Garden", Palette.Green) + Gap : 0;
            int room = canvas.Height - y;
            int x = 0;
            int across = 0;
            int down;
            if (room < 36)
            {
                // A strip: three meters side by side.
                across = (width + (2 * Gap)) / 3;
                x = across;
                width = across - (2 * Gap);
                _temperature = new Meter(canvas, Quantity.Temperature(), 0, 0, width, room);
                down = room + Gap;
            }
            else if (width >= 96)
            {
                // The dial, with two meters beside it.
                int side = Numbers.Min(room >= 72 ? room - 22 : room, (width / 2) + 4);
                _temperature = new Dial(canvas, Quantity.Temperature(), 0, y, side);
                x = side + 4;
                width -= x;
                down = (side + Gap) / 2;
            }
            else if (width >= SmallestDial && room >= SmallestDial + 28)
            {
                // The dial, with two meters below it.
                int side = Numbers.Min(width, room - 28);
                _temperature = new Dial(canvas, Quantity.Temperature(), (width - side) / 2, y, side);
                y += side;
                down = (room - side + Gap) / 2;
            }
            else
            {
                down = (room + Gap) / 3;
                _temperature = new Meter(canvas, Quantity.Temperature(), 0, y, width, down - Gap);
                y += down;
            }

            _humidity = new Meter(canvas, Quantity.Humidity(), x, y, width, down - Gap);
            y += across == 0 ? down : 0;
            _battery = new Meter(canvas, Quantity.Battery(), x + across, y, width, down - Gap);
            y += down + Gap;
            if (canvas.Height - y >= 12)
            {
                _history = new Chart(canvas, 0, y, canvas.Width, canvas.Height - y);
            }
        }

        /// <summary>Adds a humidity, in percent, to the history that tall panels show. It appears at the next update.</summary>
        public void Record(int humidity) => _history?.Add(humidity);

        /// <summary>Shows new readings.</summary>
        /// <param name="temperature">In tenths of a degree Celsius.</param>
        /// <param name="humidity">In percent.</param>
        /// <param name="battery">In percent.</param>
        public void Update(int temperature, int humidity, int battery)
        {
            _temperature.Show(temperature);
            _humidity.Show(humidity);
            _battery.Show(battery);
            _history?.Draw();
            _canvas.Flush();
        }
    }
}
