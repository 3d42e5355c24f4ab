"""The workbench's routes keep their request keys, statuses and response keys."""

from release.kept import expected, listed, lost_keys, require_none
from release.visit import send, workbench


def test_every_route_answers_as_it_did(folder):
    with workbench(folder) as http:
        for request, keys in zip(listed("requests"), expected("responses"), strict=True):
            response = send(http, request)
            assert response.status_code == request.get("status", 200), (request, response.text)
            assert response.content.startswith(request.get("starts", "").encode()), request
            if keys:
                require_none(lost_keys(keys, response.json(), f"{request} "))
            design = http.get("/download/yaml").text
            assert request.get("holds", "") in design, request
            assert "lacks" not in request or request["lacks"] not in design, request
