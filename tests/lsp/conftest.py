import sys

import pytest
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities

from tests.lsp.editor import Document


@pytest_lsp.fixture(config=ClientServerConfig([sys.executable, "-m", "dimcheck", "lsp"]), scope="module")
async def client(lsp_client: LanguageClient, tmp_path_factory):
    root = tmp_path_factory.mktemp("workspace").as_uri()
    capabilities = client_capabilities("visual-studio-code")
    capabilities.workspace.inlay_hint = types.InlayHintWorkspaceClientCapabilities(refresh_support=True)
    capabilities.notebook_document = types.NotebookDocumentClientCapabilities(
        types.NotebookDocumentSyncClientCapabilities()
    )
    lsp_client.refreshes = []
    lsp_client.feature(types.WORKSPACE_INLAY_HINT_REFRESH)(lambda _: lsp_client.refreshes.append(None))
    lsp_client.started = await lsp_client.initialize_session(types.InitializeParams(capabilities, root_uri=root))
    yield
    await lsp_client.shutdown_session()


@pytest.fixture
def open_document(client, tmp_path):
    return lambda name, text: Document(client, name if ":" in name else (tmp_path / name).as_uri(), text).open()
