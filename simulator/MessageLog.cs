using System;

namespace NfSsd13xx.Simulator
{
    /// <summary>Counts messages, and keeps only the first few, so that a faulty loop cannot fill a small heap.</summary>
    internal sealed class MessageLog
    {
        private const int MostKept = 16;

        private string[] _kept = new string[0];

        public int Count { get; private set; }

        public string[] ToArray() => Copy(0);

        public void Add(string message)
        {
            if (Count++ < MostKept)
            {
                _kept = Copy(1);
                _kept[_kept.Length - 1] = message;
            }
        }

        public void Clear()
        {
            _kept = new string[0];
            Count = 0;
        }

        private string[] Copy(int spare)
        {
            string[] copy = new string[_kept.Length + spare];
            Array.Copy(_kept, copy, _kept.Length);
            return copy;
        }
    }
}
