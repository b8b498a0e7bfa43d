def log = new File(basedir, 'build.log').text
def entries = new File(basedir, 'orders/src/test/snapshots/example/OrderTest.snap').text
def pages = new File(basedir, 'web/src/test/snapshots/example')

assert !new File(basedir, 'src').exists()
assert log.count('Akin wrote to') == 4
assert log.contains('Akin removed unused snapshots')
assert log.contains('| "BROKEN"')
assert entries.contains('snapshot "status" 1 in format 1') && !entries.contains('BROKEN')
assert entries.contains('snapshot "lines(String, TestContext)" "TEA-1"')
assert !entries.contains('snapshot "status" 2')
assert pages.listFiles().find { it.name.endsWith('.html') }.text == '<a href="?token=...">Pay</a>'
assert new File(pages, 'ReplyTest.snap').text.contains('"id": "<masked>",')
assert new File(basedir, 'orders/src/test/java/example/OrderTest.java').text.contains('sku: "MUG-2"')
