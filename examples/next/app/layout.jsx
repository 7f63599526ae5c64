import 'fencelight/style.css';
import './page.css';

export const metadata = { title: 'fencelight in Next.js', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
      </body>
    </html>
  );
}
