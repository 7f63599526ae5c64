import 'fencelight/style.css';
import './page.css';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { answer } from './answer.js';
import { Message } from './message.jsx';

const PIECE = 20;
const NEAR_END = 40;
const PIECES_A_FRAME = Number(new URLSearchParams(location.search).get('speed') ?? 2);

/** How much of the answer has come. */
function useReplay() {
  const [length, setLength] = useState(0);
  useEffect(() => {
    if (length >= answer.length) return;
    const frame = requestAnimationFrame(() => setLength(length + PIECE * PIECES_A_FRAME));
    return () => cancelAnimationFrame(frame);
  }, [length]);
  return length;
}

function useLongestTask() {
  const [longest, setLongest] = useState(0);
  useEffect(() => {
    const observer = new PerformanceObserver((list) =>
      setLongest((last) => Math.max(last, ...list.getEntries().map(({ duration }) => duration))),
    );
    observer.observe({ entryTypes: ['longtask'] });
    return () => observer.disconnect();
  }, []);
  return longest;
}

/** Stays at the end, unless the reader scrolls up. In a reversed column the browser would redo every line each time. */
function useScrollToEnd() {
  const ref = useRef(null);
  const end = useRef(0);
  useLayoutEffect(() => {
    const main = ref.current;
    const isFollowing = main.scrollTop >= end.current - NEAR_END;
    end.current = main.scrollHeight - main.clientHeight;
    if (isFollowing) main.scrollTop = end.current;
  });
  return ref;
}

function Chat() {
  const length = useReplay();
  const longest = useLongestTask();
  const ref = useScrollToEnd();
  const streaming = length < answer.length;
  return (
    <>
      <header>
        <progress value={length} max={answer.length} aria-label="Arrived" />
        <span>{longest > 0 ? `Longest task: ${Math.round(longest)} ms` : 'No task over 50 ms'}</span>
        <a href=".">Replay</a>
      </header>
      <main ref={ref} aria-busy={streaming}>
        <article>
          <p className="question">How do I limit the rate of my API? Please write tests, and lots of them.</p>
          <Message text={answer.slice(0, length)} streaming={streaming} />
        </article>
      </main>
    </>
  );
}

createRoot(document.getElementById('root')).render(<Chat />);
