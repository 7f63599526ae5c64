import CodeBlock from '@theme/CodeBlock';
import { useState } from 'react';

export default function Sample({ language }) {
  const [count, setCount] = useState(1);
  return (
    <>
      <CodeBlock language={language}>{`return ${count}`}</CodeBlock>
      <button type="button" onClick={() => setCount(count + 1)}>
        More
      </button>
    </>
  );
}
