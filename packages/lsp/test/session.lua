-- What a user does in Neovim. It exits with 1 if a step fails.

-- Version 0.7 has this under other names.
vim.lsp.start = vim.lsp.start or function(config)
  vim.lsp.buf_attach_client(0, vim.lsp.start_client(config))
end

local function await_diagnostics(count)
  local arrived = vim.wait(30000, function() return #vim.diagnostic.get(0) == count end, 10)
  assert(arrived, vim.inspect(vim.diagnostic.get(0)))
end

local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 30000)))
  return assert(answer.result, vim.inspect(answer))
end

local function fix_first_diagnostic()
  await_diagnostics(1)
  vim.api.nvim_win_set_cursor(0, { vim.diagnostic.get(0)[1].lnum + 1, 0 })
  local params = vim.lsp.util.make_range_params(0, 'utf-16')
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask('codeAction', params)[1].edit, 'utf-16')
  await_diagnostics(0)
end

local succeeded, failure = pcall(function()
  dofile('setup.lua')

  vim.cmd('edit calc.ell')
  fix_first_diagnostic()
  vim.cmd('normal! gg')
  vim.fn.search('sum')
  local params = vim.lsp.util.make_position_params(0, 'utf-16')
  params.newName = 'total'
  vim.lsp.util.apply_workspace_edit(ask('rename', params), 'utf-16')
  vim.lsp.util.apply_text_edits(ask('formatting', vim.lsp.util.make_formatting_params()), 0, 'utf-16')
  vim.cmd('write')

  vim.cmd('edit a.calc')
  fix_first_diagnostic()
  vim.cmd('write')
end)
if not succeeded then io.stderr:write(failure) end
vim.cmd(succeeded and 'qall!' or 'cquit')
