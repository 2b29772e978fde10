-- Opens each argument, and prints the first diagnostics and a hover for each as JSON.
local function look(path)
  vim.cmd("edit " .. vim.fn.fnameescape(path))
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostic in " .. path)
  local place = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 0, character = 0 } }
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/hover", place, 30000))
  local diagnostics = vim.tbl_map(function(found) return { line = found.lnum + 1, code = found.code } end, vim.diagnostic.get(0))
  return { diagnostics = diagnostics, hover = answer.result.contents.value }
end

local succeeded, result = pcall(vim.tbl_map, look, vim.fn.argv())
io.stdout:write(vim.json.encode(result))
vim.cmd(succeeded and "qall!" or "cquit")
