import { chromium } from '../node_modules/playwright-core/index.mjs';
import http from 'node:http'; import fs from 'node:fs';
const dir='/work/main/examples/chat/dist';
const s=http.createServer((q,r)=>{let p=new URL(q.url,'http://x').pathname; if(p==='/')p='/index.html'; try{const b=fs.readFileSync(dir+p); r.setHeader('content-type',p.endsWith('js')?'text/javascript':p.endsWith('css')?'text/css':'text/html'); r.end(b)}catch{r.statusCode=404;r.end()}}).listen(0,'127.0.0.1');
await new Promise(r=>s.on('listening',r));
const b=await chromium.launch({executablePath:'/usr/bin/chromium'});
const page=await b.newPage({viewport:{width:1100,height:750}});
const trace=process.argv[2]==='trace';
await page.addInitScript(()=>{window.L=[];new PerformanceObserver(l=>{for(const e of l.getEntries())L.push([Math.round(e.startTime),Math.round(e.duration),document.querySelectorAll('.line').length])}).observe({entryTypes:['longtask']})});
if(trace) await b.startTracing(page,{categories:['devtools.timeline','toplevel','v8']});
const t0=Date.now();
await page.goto(`http://127.0.0.1:${s.address().port}/?speed=${process.argv[3]??2}`);
if(process.argv[2]==='shots') for(let i=0;i<4;i++){await new Promise(r=>setTimeout(r,[300,500,4000,9000][i])); await page.screenshot({path:`/tmp/s/chat${i}.png`})}
await page.waitForFunction(()=>document.querySelector('main')?.ariaBusy==='false',null,{timeout:400000,polling:1000});
console.log('s',(Date.now()-t0)/1000,'long',JSON.stringify(await page.evaluate(()=>L)));
if(process.argv[2]==='shots') await page.screenshot({path:`/tmp/s/chat4.png`});
if(trace){const ev=JSON.parse(await b.stopTracing()).traceEvents; const m=ev.find(e=>e.name==='Layout'); const E=ev.filter(e=>e.pid===m.pid&&e.tid===m.tid&&e.ph==='X');
 const tasks=E.filter(e=>/RunTask$/.test(e.name)&&e.tdur).sort((a,b)=>b.tdur-a.tdur); const start=Math.min(...E.map(e=>e.ts));
 for(const t of tasks.slice(0,8)){const p={};for(const e of E)if(e.ts>=t.ts&&e.ts<t.ts+t.dur&&e.tdur>1500&&e!==t)p[e.name]=(p[e.name]??0)+Math.round(e.tdur/1000); console.log(((t.ts-start)/1e6).toFixed(1),t.tdur/1000,JSON.stringify(p))}
 const end=Math.max(...E.map(e=>e.ts)); const sum={};let frames=0; for(const e of E)if(e.ts>end-(end-start)*.15){sum[e.name]=(sum[e.name]??0)+(e.tdur??0); if(e.name==='Layout')frames++}
 console.log(Object.entries(sum).sort((a,b)=>b[1]-a[1]).slice(0,14).map(([k,v])=>k+' '+(v/1000/frames).toFixed(2)).join('\n'));}
await b.close(); s.close();
