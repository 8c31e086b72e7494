//! Drives the page of `stgc trace --html` in headless Chromium, with real key and mouse events.
//!
//! Chromium's DevTools protocol is JSON messages that each end in a zero byte, on its file descriptors 3 and 4.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

use crate::command::{Run, Scratch};

const PATIENCE: Duration = Duration::from_secs(120);
const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
                     --disable-component-update --disable-sync --remote-debugging-pipe --window-size=1400,900";

/// Keys by name and code.
const RIGHT: (&str, u8) = ("ArrowRight", 39);
const LEFT: (&str, u8) = ("ArrowLeft", 37);
const HOME: (&str, u8) = ("Home", 36);
const END: (&str, u8) = ("End", 35);
const NEXT_THUNK: (&str, u8) = ("t", 84);
const NEXT_UPDATE: (&str, u8) = ("u", 85);

struct Browser {
    process: Child,
    messages: Receiver<Value>,
    events: Vec<Value>,
    session: Option<Value>,
    calls: u64,
    scratch: Scratch,
}

impl Browser {
    fn start() -> Browser {
        let scratch = Scratch::empty();
        let is_root = scratch.path("").metadata().unwrap().uid() == 0;
        let mut process = Command::new("/bin/sh")
            .args(["-c", r#"exec chromium "$@" 3<&0 4>&1 </dev/null >&2"#, "sh"])
            .args(FLAGS.split(' ').chain(is_root.then_some("--no-sandbox")))
            .args([format!("--user-data-dir={}", scratch.path("profile").display()), "about:blank".into()])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(std::fs::File::create(scratch.path("log")).unwrap())
            .spawn()
            .unwrap();
        let (output, (sender, messages)) = (BufReader::new(process.stdout.take().unwrap()), channel());
        std::thread::spawn(move || {
            output
                .split(0)
                .map_while(Result::ok)
                .try_for_each(|bytes| sender.send(serde_json::from_slice(&bytes).unwrap()))
        });
        let mut browser = Browser { process, messages, events: Vec::new(), session: None, calls: 0, scratch };
        let target = browser.call("Target.createTarget", json!({ "url": "about:blank" }))["targetId"].take();
        let attached = browser.call("Target.attachToTarget", json!({ "targetId": target, "flatten": true }));
        browser.session = Some(attached["sessionId"].clone());
        for domain in ["Page", "Runtime", "Network"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser
    }

    fn send(&mut self, method: &str, parameters: Value) {
        self.calls += 1;
        let mut message = json!({ "id": self.calls, "method": method, "params": parameters });
        if let Some(session) = &self.session {
            message["sessionId"] = session.clone();
        }
        // If Chromium is gone, the wait for its answer says so.
        let _ = self.process.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes());
    }

    fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(PATIENCE).unwrap_or_else(|error| {
            panic!("no answer from chromium: {error}\n{}", std::fs::read_to_string(self.scratch.path("log")).unwrap())
        });
        let is_fault =
            ["Runtime.exceptionThrown", "Page.javascriptDialogOpening"].map(Value::from).contains(&message["method"]);
        assert!(!is_fault && message["error"].is_null(), "{message:#}");
        self.events.push(message.clone());
        message
    }

    fn call(&mut self, method: &str, parameters: Value) -> Value {
        self.send(method, parameters);
        loop {
            let mut message = self.receive();
            if message["id"] == self.calls {
                return message["result"].take();
            }
        }
    }

    /// Traces the program and opens its page, which must ask for nothing else.
    fn open(&mut self, name: &str, program: &str) {
        self.scratch.write(name, program);
        let page = format!("{}.html", self.calls);
        let outcome = self.scratch.stgc(&["trace", "--html", &page, name]).outcome();
        assert_eq!(outcome.code, Some(0), "{outcome:#?}");
        self.events.clear();
        self.call("Page.navigate", json!({ "url": format!("file://{}", self.scratch.path(&page).display()) }));
        while self.evaluate(&format!("location.pathname.endsWith('/{page}') && document.readyState")) != "complete" {
            std::thread::sleep(Duration::from_millis(20));
        }
        assert_eq!(self.events.iter().filter(|event| event["method"] == "Network.requestWillBeSent").count(), 1);
    }

    fn evaluate(&mut self, expression: &str) -> Value {
        let mut reply = self.call("Runtime.evaluate", json!({ "expression": expression, "returnByValue": true }));
        assert!(reply["exceptionDetails"].is_null(), "{expression}: {reply:#}");
        reply["result"]["value"].take()
    }

    /// What the JavaScript `property` gives for each element `e` that the selector finds.
    fn each(&mut self, selector: &str, property: &str) -> Vec<String> {
        let found = self.evaluate(&format!("[...document.querySelectorAll({})].map(e => {property})", json!(selector)));
        serde_json::from_value(found).unwrap()
    }

    fn text(&mut self, selector: &str) -> String {
        self.each(selector, "e.textContent").join("|")
    }

    /// Something about the drawing of the cell.
    fn cell(&mut self, name: &str, property: &str) -> String {
        self.each(&format!(".cell[data-cell='{name}']"), property).concat()
    }

    fn press(&mut self, (key, code): (&str, u8)) {
        for kind in ["rawKeyDown", "keyUp"] {
            self.call("Input.dispatchKeyEvent", json!({ "type": kind, "key": key, "windowsVirtualKeyCode": code }));
        }
    }

    fn click(&mut self, selector: &str) {
        let middle = "(b => ({x: b.x + b.width / 2, y: b.y + b.height / 2, button: 'left', clickCount: 1}))";
        let mut event =
            self.evaluate(&format!("{middle}(document.querySelector({}).getBoundingClientRect())", json!(selector)));
        for kind in ["mousePressed", "mouseReleased"] {
            event["type"] = kind.into();
            self.call("Input.dispatchMouseEvent", event.clone());
        }
    }

    fn all_shown(&mut self) -> Vec<String> {
        self.each("#position, #story, main", "e.innerHTML")
    }

    fn step(&mut self) -> u64 {
        self.text("#position").split(' ').nth(1).unwrap().parse().unwrap()
    }
}

impl Drop for Browser {
    /// Chromium ends, with all its processes, when its pipe is closed.
    fn drop(&mut self) {
        drop(self.process.stdin.take());
        while self.messages.recv_timeout(Duration::from_secs(10)).is_ok() {}
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

#[test]
#[ignore = "needs chromium"]
fn a_thunk_is_seen_to_be_updated_and_steps_go_both_ways() {
    const KIND: &str = "e.dataset.kind";
    const LOOK: &str = "getComputedStyle(e.querySelector('.shape')).fill";
    const SPOT: &str = "e.getAttribute('transform')";
    let mut browser = Browser::start();
    browser.open("sharing.stg", include_str!("../examples/sharing.stg"));
    assert_eq!([browser.text("#rule"), browser.text("#control")], ["start", "enter main"]);
    browser.press(LEFT);
    assert_eq!(browser.step(), 0);

    let mut forwards = Vec::new();
    for _ in 0..3 {
        forwards.push(browser.all_shown());
        browser.press(RIGHT);
    }
    assert_eq!([browser.text("#rule"), browser.text("mark")], ["allocate", "Pair two four"]);
    assert_eq!(browser.cell("two@1", KIND), "thunk");
    assert_eq!(browser.each(".edge", "e.dataset.from + ' ' + e.dataset.to"), ["four@2 two@1"]);
    let (spot, thunk) = (browser.cell("two@1", SPOT), browser.cell("two@1", LOOK));
    while let Some(earlier) = forwards.pop() {
        browser.press(LEFT);
        assert_eq!(browser.all_shown(), earlier);
    }

    browser.press(NEXT_THUNK);
    browser.press(NEXT_THUNK);
    assert_eq!([browser.text("#rule"), browser.text("mark")], ["enter-thunk", "add one one"]);
    assert_eq!([browser.cell("two@1", KIND), browser.text(".UPD > .cell-name")], ["black hole", "two@1"]);
    assert_ne!(browser.evaluate("document.querySelector('#tether').getTotalLength()"), 0);
    let black_hole = browser.cell("two@1", LOOK);

    browser.press(NEXT_UPDATE);
    assert_eq!([browser.text("#rule"), browser.text("#stack")], ["update-constructor", "empty"]);
    assert_eq!([browser.cell("two@1", KIND), browser.text(".cell.changed .port")], ["constructor", "2#"]);
    assert_eq!([browser.text(".tag.changed"), browser.cell("two@1", SPOT)], ["updated", &spot]);
    let constructor = browser.cell("two@1", LOOK);
    assert!(thunk != black_hole && black_hole != constructor && constructor != thunk);
    browser.press(LEFT);
    assert_eq!([browser.cell("two@1", KIND), browser.text("#control")], ["black hole", "return Int# 2#"]);
    browser.click("#life button");
    assert_eq!((browser.step(), &*browser.cell("two@1", KIND)), (2, "thunk"));

    browser.press(END);
    assert_eq!(browser.text("#output"), "Pair (Int# 2#) (Int# 4#)\n");
    assert!(browser.text("#end").starts_with("the program ended after"));
    browser.press(HOME);
    assert_eq!(browser.text("#output"), "");

    browser.open("partial.stg", include_str!("rules/update-partial.stg"));
    browser.press(NEXT_UPDATE);
    let shape = "e.querySelector('.shape').getAttribute('d')";
    assert_eq!([browser.cell("t@1", KIND), browser.cell("triple", KIND)], ["partial application", "function"]);
    assert_ne!(browser.cell("t@1", shape), browser.cell("triple", shape));
}

#[test]
#[ignore = "needs chromium"]
fn the_text_of_a_program_stays_text() {
    const MARKUP: &str = "</script><script>alert(1)</script><img src=x onerror=alert(2)><!-- &lt; /* data */ `🦀`";
    let mut browser = Browser::start();
    let stg = format!("-- {MARKUP}\nmain = \\ => let s = \\ -> Text \"{MARKUP}\"# in Box s");
    let haskell = format!("main = putStrLn (const \"{MARKUP}\" ())");
    for (name, program, marked) in [("<b>&.stg", stg, "Box s"), ("<img src=x>.hs", haskell, "(const \"</script>")] {
        browser.open(name, &program);
        assert_eq!([browser.text("h1"), browser.text(".line")], [name, &program.replace('\n', "|")]);
        let mut marks = Vec::new();
        while browser.text("#end").is_empty() {
            browser.press(RIGHT);
            marks.push(browser.text("mark"));
            assert_eq!(browser.each("img, script, h1 *", "e.tagName"), ["SCRIPT", "SCRIPT"]);
        }
        assert!(browser.text("#output").contains(MARKUP));
        assert!(marks.iter().any(|mark| mark.starts_with(marked)), "{marks:?}");
        while let Some(mark) = marks.pop() {
            assert_eq!(browser.text("mark"), mark);
            browser.press(LEFT);
        }
        assert_eq!((browser.step(), &*browser.text("#output")), (0, ""));
    }
}

#[test]
#[ignore = "needs chromium"]
fn a_long_trace_has_a_slider_and_draws_only_what_is_near() {
    let mut browser = Browser::start();
    browser.open("primes.stg", &include_str!("../examples/primes.stg").replace("10#", "1000#"));
    browser.press(END);
    assert_eq!(browser.step(), 10_000);
    assert!(browser.text("#end").contains("limit of 10000 steps"));
    browser.click("#slider");
    let middle = browser.step();
    assert!((4_900..5_100).contains(&middle), "{middle}");
    assert!(browser.each("*", "e.tagName").len() < 1_000);

    let spots = |browser: &mut Browser| browser.each(".cell", "e.dataset.cell + ' ' + e.getAttribute('transform')");
    for step in 1..30 {
        let before = spots(&mut browser);
        browser.press(RIGHT);
        assert_eq!(browser.step(), middle + step);
        let after = spots(&mut browser);
        let parts = |spot: &String| spot.split_once(' ').map(|(name, at)| (name.to_string(), at.to_string())).unwrap();
        for ((name, at), (other, there)) in
            before.iter().flat_map(|old| after.iter().map(move |new| (parts(old), parts(new))))
        {
            assert!(name != other || at == there, "{name} has moved");
        }
        let places: std::collections::BTreeSet<_> = after.iter().map(|spot| parts(spot).1).collect();
        assert!(!after.is_empty() && places.len() == after.len(), "cells overlap: {after:?}");
    }
}
