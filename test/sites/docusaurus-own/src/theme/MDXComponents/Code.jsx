import CodeBlock from '@theme/CodeBlock';

export default function Code(props) {
  return String(props.children).includes('\n') ? <CodeBlock {...props} /> : <code {...props} />;
}
